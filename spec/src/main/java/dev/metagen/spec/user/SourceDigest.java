package dev.metagen.spec.user;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;

/** A fingerprint of Java sources, which comments and layout do not change. */
public final class SourceDigest {
    private static final int BYTES = 8;

    private SourceDigest() {}

    public static String of(List<String> texts) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            texts.forEach(text -> digest.update(essence(text).getBytes(UTF_8)));
            return HexFormat.of().formatHex(digest.digest(), 0, BYTES);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The words of some Java code, without those in its comments. */
    public static List<String> identifiers(String code) {
        return List.of(essence(code).split("\\P{javaJavaIdentifierPart}+"));
    }

    /** Drops comments, and spaces between characters that would not join. It works in place, for sources of megabytes. */
    static String essence(String text) {
        char[] chars = text.toCharArray();
        int kept = 0;
        boolean spaced = false;
        for (int at = 0, next; at < chars.length; at = next) {
            char first = chars[at];
            boolean comment = first == '/' && (text.startsWith("//", at) || text.startsWith("/*", at));
            next = comment ? endOfComment(text, at) : first == '"' || first == '\'' ? endOfLiteral(text, at) : at + 1;
            if (comment || first <= ' ') {
                spaced = kept > 0;
                continue;
            }
            if (spaced && joins(chars[kept - 1], first)) {
                chars[kept++] = ' ';
            }
            for (int i = at; i < next; i++) {
                chars[kept++] = chars[i];
            }
            spaced = false;
        }
        return new String(chars, 0, kept);
    }

    private static boolean joins(char last, char next) {
        return (last == '+' || last == '-')
                ? last == next
                : (Character.isJavaIdentifierPart(last) && Character.isJavaIdentifierPart(next));
    }

    private static int endOfComment(String text, int start) {
        String closing = text.startsWith("//", start) ? "\n" : "*/";
        int end = text.indexOf(closing, start + 2);
        return end < 0 ? text.length() : end + closing.length();
    }

    private static int endOfLiteral(String text, int start) {
        String quote = text.substring(start, start + (text.startsWith("\"\"\"", start) ? 3 : 1));
        int at = start + quote.length();
        while (at < text.length() && !text.startsWith(quote, at)) {
            at += text.charAt(at) == '\\' ? 2 : 1;
        }
        return Math.min(text.length(), at + quote.length());
    }
}
