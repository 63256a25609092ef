"""Each topic declares its data, rules, steps, functions and figures under the same file names."""
