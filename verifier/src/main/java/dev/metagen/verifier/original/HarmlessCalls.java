package dev.metagen.verifier.original;

import java.util.regex.Pattern;

/** The part of the JDK that users' code may run while it is verified. None of it changes anything outside the heap. */
final class HarmlessCalls {
    private static final Pattern CLASSES = Pattern.compile(
            "java\\.(math|nio|nio\\.charset|text|time|time\\.format)\\.[\\w$]+"
                    + "|java\\.util\\.(function|stream|regex|random|concurrent\\.atomic)\\.[\\w$]+"
                    + "|java\\.util\\.(Arrays|Objects|Collections|Optional\\w*|BitSet|\\w*Random|String\\w+|Base64[\\w$]*|UUID)"
                    + "|java\\.util\\.(concurrent\\.)?(\\w*(Collection|List|Set|Map|Iterator|Comparator)|Map\\$Entry|\\w*Abstract\\w+)"
                    + "|java\\.util\\.((Array|Priority)?(Deque|Queue)|Vector|Stack|Hashtable|Enumeration|Observable|EventObject)"
                    + "|java\\.lang\\.(Math|StrictMath|Number|Boolean|Character|Byte|Short|Integer|Long|Float|Double|Enum|Record)"
                    + "|java\\.lang\\.(String\\w*|CharSequence|Comparable|Iterable|Runnable|ThreadLocal|reflect\\.Array)");

    /** Of other classes, as {@code class.method}. The constructors are those that users' own classes call. */
    private static final Pattern METHODS =
            Pattern.compile("java\\.lang\\.Object\\.(<init>|clone|equals|hashCode|toString|getClass|notify|notifyAll)"
                    + "|java\\.lang\\.System\\.(arraycopy|getProperty|getenv|nanoTime|currentTimeMillis|lineSeparator)"
                    + "|java\\.lang\\.Runtime\\.(getRuntime|availableProcessors|\\w+Memory)"
                    + "|java\\.lang\\.Class\\.(desiredAssertionStatus|get\\w*Name|getComponentType|getEnumConstants|is\\w+|cast)"
                    + "|java\\.(lang\\.Thread|util\\.TimerTask|util\\.concurrent\\.Recursive\\w+)\\.<init>"
                    + "|java\\.io\\.(Filter)?(InputStream|OutputStream|Reader|Writer)\\.<init>");

    private HarmlessCalls() {}

    static boolean includes(Class<?> owner, String method) {
        return Throwable.class.isAssignableFrom(owner)
                ? !method.equals("printStackTrace")
                : owner.isArray()
                        || CLASSES.matcher(owner.getName()).matches()
                        || METHODS.matcher(owner.getName() + "." + method).matches();
    }
}
