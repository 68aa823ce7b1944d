# Rules for ProGuard and R8. None of them keeps a class that the program does not use.

# These annotations matter only to compilers.
-dontwarn org.jspecify.annotations.**

# These classes use parts of the JDK that Android lacks, and that a JVM may leave out. They run only where those exist.
-dontwarn dev.metagen.internal.jvm.**
-dontwarn dev.metagen.kernels.**
-dontwarn com.sun.management.**,java.lang.management.**,jdk.incubator.vector.**
-dontwarn java.lang.Module,java.lang.ModuleLayer,java.lang.Runtime$Version
-dontnote dev.metagen.**

# A stream of serialized plans names their classes and enums, and so does a plan's description.
-keepnames class dev.metagen.*
-keepclassmembers enum dev.metagen.* {
    public static **[] values();
    <fields>;
}

# Java serialization and Kryo reach these members by reflection.
-keepclassmembers class dev.metagen.* implements java.io.Serializable {
    <init>();
    !static !transient <fields>;
    static final long serialVersionUID;
    java.lang.Object writeReplace();
    java.lang.Object readResolve();
    void readObject(java.io.ObjectInputStream);
    void readObjectNoData();
    static ** read(dev.metagen.SerialForm);
}

# The kernels are cut into methods for the JIT. Merged, inlined or rewritten, some would never be compiled.
-keep,allowshrinking,allowobfuscation,includecode class dev.metagen.kernels.** {
    void *(...);
}
