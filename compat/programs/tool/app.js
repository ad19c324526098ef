import { App } from "weaver-ts/app";

export const app = App.create();
