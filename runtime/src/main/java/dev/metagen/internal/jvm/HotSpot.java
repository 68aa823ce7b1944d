package dev.metagen.internal.jvm;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/** Asks the JVM about itself. Only this class needs module jdk.management. */
final class HotSpot {
    private static final int C2_TIER = 4;

    private HotSpot() {}

    /** Why vector code would be slow here, or empty. Unless C2 turns it into vector instructions, it is a hundred times slower. */
    static String obstacleToVectors() {
        HotSpotDiagnosticMXBean jvm;
        try {
            jvm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
        } catch (IllegalArgumentException | SecurityException e) {
            return "this JVM is not HotSpot";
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
            return "the C2 compiler is off";
        }
        return Integer.parseInt(flag(jvm, "UseAVX", "2")) < 2 ? "AVX2 is off" : "";
    }

    private static String flag(HotSpotDiagnosticMXBean jvm, String name, String ifAbsent) {
        try {
            return jvm.getVMOption(name).getValue();
        } catch (IllegalArgumentException e) {
            return ifAbsent;
        }
    }
}
