#!/usr/bin/env node
// A package manager links this before the first build, so it cannot be a built file itself.
import "./dist/cli/main.js";
