// The example has its own test, which users copy.
import "../../examples/sift/sift.test.js";
