# A comment
title: Café 日本 🚀
port: 1
