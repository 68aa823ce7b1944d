package dev.metagen.spec.user;

import java.util.Set;
import java.util.regex.Pattern;

/** The only calls with an effect that a kernel may leave out: those on known loggers, below warning level. */
public final class Logging {
    private static final Set<String> LOGGERS = Set.of(
            "java.util.logging.Logger",
            "java.lang.System.Logger",
            "org.slf4j.Logger",
            "org.apache.logging.log4j.Logger",
            "org.apache.log4j.Logger",
            "org.apache.commons.logging.Log",
            "android.util.Log");

    private static final Pattern QUIET_METHODS = Pattern.compile(
            "trace|debug|info|finest|finer|fine|config|entering|exiting|v|d|i|is\\w+Enabled|isLoggable");
    private static final Pattern QUIET_LEVELS = Pattern.compile("TRACE|DEBUG|INFO|FINEST|FINER|FINE|CONFIG");

    /** The calls that only make the text of a message, as {@code class.method}. */
    private static final Pattern FORMATTING = Pattern.compile("java\\.lang\\.String\\.(format|formatted|valueOf)"
            + "|java\\.util\\.(Arrays|Objects)\\.(toString|deepToString)|java\\.text\\.MessageFormat\\.format"
            + "|java\\.lang\\.(Integer|Long|Float|Double)\\.to\\w*String");

    private Logging() {}

    /** @param className a qualified, a binary or an internal name */
    public static boolean isLogger(String className) {
        return LOGGERS.contains(qualified(className));
    }

    /** @param level the name of the constant that is the call's first argument, if it is one */
    public static boolean isQuiet(String className, String method, String level) {
        return isLogger(className)
                && (QUIET_METHODS.matcher(method).matches()
                        || (method.equals("log") && QUIET_LEVELS.matcher(level).matches()));
    }

    public static boolean isFormatting(String className, String method) {
        return FORMATTING.matcher(qualified(className) + "." + method).matches();
    }

    private static String qualified(String className) {
        return className.replace('/', '.').replace('$', '.');
    }
}
