"""The problem and its solutions as arrays, and the means to compile kernels on them."""
