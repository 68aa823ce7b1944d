# R8 mostly builds for Android, which has no Vector API. So it removes the vector kernels, and plans use scalar code.
-assumevalues class dev.metagen.kernels.PassKernels {
    static boolean assumeScalar() return true;
}
