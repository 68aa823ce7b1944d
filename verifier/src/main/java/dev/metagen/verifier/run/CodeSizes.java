package dev.metagen.verifier.run;

import java.util.HashMap;
import java.util.Map;
import org.objectweb.asm.ClassReader;

/** Reads each method's exact code length (JVMS 4.7.3), which ASM can only estimate. */
final class CodeSizes {
    private CodeSizes() {}

    /** Returns the lengths by method name and descriptor. */
    static Map<String, Integer> read(ClassReader file) {
        Map<String, Integer> sizes = new HashMap<>();
        char[] text = new char[file.getMaxStringLength()];
        int at = file.header + 6;
        at += 2 + 2 * file.readUnsignedShort(at);
        // Fields come first, then methods, in one format.
        for (int table = 0; table < 2; table++) {
            int members = file.readUnsignedShort(at);
            at += 2;
            for (int member = 0; member < members; member++) {
                String key = file.readUTF8(at + 2, text) + file.readUTF8(at + 4, text);
                int attributes = file.readUnsignedShort(at + 6);
                at += 8;
                for (int attribute = 0; attribute < attributes; attribute++) {
                    if (file.readUTF8(at, text).equals("Code")) {
                        sizes.put(key, file.readInt(at + 10));
                    }
                    at += 6 + file.readInt(at + 2);
                }
            }
        }
        return sizes;
    }
}
