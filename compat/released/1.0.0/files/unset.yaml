port:
title: null
tag: []
