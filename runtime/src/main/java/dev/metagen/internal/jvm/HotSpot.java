package dev.metagen.internal.jvm;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/** Asks the JVM about itself. Only this class uses module jdk.management, and it can do without. */
final class HotSpot {
    private static final int C2_TIER = 4;
    private static final int AVX2_BITS = 256;
    private static final String NOT_HOTSPOT = "this JVM is not HotSpot";
    private static final String NO_C2 = "the C2 compiler is off";
    private static final String NO_AVX2 = "AVX2 is off";

    private HotSpot() {}

    /** Why vector code would be slow here, or empty. Unless C2 turns it into vector instructions, it is a hundred times slower. */
    static String obstacleToVectors(int bits) {
        try {
            return obstacleInFlags();
        } catch (NoClassDefFoundError noManagement) {
            return obstacleInProperties(bits);
        }
    }

    /**
     * The system properties show the usual obstacles. With any other, a vector kernel never gets fast in its warm-up runs, and so its
     * scalar fallback stays in use.
     */
    private static String obstacleInProperties(int bits) {
        if (!System.getProperty("java.vm.name", "").contains("Server VM")) {
            return NOT_HOTSPOT;
        }
        if (System.getProperty("java.vm.info", "").matches(".*(interpreted mode|emulated-client).*")) {
            return NO_C2;
        }
        return bits < AVX2_BITS && System.getProperty("os.arch", "").matches("amd64|x86_64") ? NO_AVX2 : "";
    }

    private static String obstacleInFlags() {
        HotSpotDiagnosticMXBean jvm;
        try {
            jvm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
        } catch (IllegalArgumentException | SecurityException e) {
            return NOT_HOTSPOT;
        }
        boolean compiles = jvm != null
                && flag(jvm, "UseCompiler", "").equals("true")
                && !flag(jvm, "MaxVectorSize", "").isEmpty();
        if (!compiles
                || System.getProperty("java.vm.info", "").contains("emulated-client")
                || flag(jvm, "CompilationMode", "").equals("quick-only")
                || (flag(jvm, "TieredCompilation", "").equals("true")
                        && Integer.parseInt(flag(jvm, "TieredStopAtLevel", "0")) < C2_TIER)
                || flag(jvm, "UseJVMCICompiler", "").equals("true")
                || flag(jvm, "EnableVectorSupport", "").equals("false")) {
            return NO_C2;
        }
        return Integer.parseInt(flag(jvm, "UseAVX", "2")) < 2 ? NO_AVX2 : "";
    }

    private static String flag(HotSpotDiagnosticMXBean jvm, String name, String ifAbsent) {
        try {
            return jvm.getVMOption(name).getValue();
        } catch (IllegalArgumentException e) {
            return ifAbsent;
        }
    }
}
