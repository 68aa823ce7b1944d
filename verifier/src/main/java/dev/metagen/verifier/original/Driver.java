package dev.metagen.verifier.original;

import static java.util.stream.Collectors.joining;

import dev.metagen.spec.header.Entry;
import dev.metagen.spec.user.FieldAdapter;
import dev.metagen.spec.user.Original;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The methods that are added to a user's class, to set it up and to call it. The first parameter of each is the size.
 */
public record Driver(Original original, Entry entry) {
    /** The names of all added methods begin with this. */
    public static final String PREFIX = "metagen";

    /** This method has the kernel's parameters, and does what the kernel must do. */
    public static final String CALL = "metagenCall";

    /** With a {@link FieldAdapter}, this method does the part before the call, and returns the call's objects. */
    public static final String BIND = "metagenBind";

    /**
     * With a {@link FieldAdapter}, this method does the call alone. Its parameters are those objects, and then the
     * kernel's.
     */
    public static final String RUN = "metagenRun";

    public static final String RECEIVER = "metagenReceiver";
    public static final String SETUP = "metagenSetup";

    /** Makes the object of a compact source file, whose class no code can name. */
    public static final String NEW = "metagenNew";

    static final String NEW_METHOD = "static Object " + NEW + "() throws Throwable { "
            + "return java.lang.invoke.MethodHandles.lookup().lookupClass().getDeclaredConstructor().newInstance(); }";

    private static final String REFLECTION = """
            static java.lang.reflect.Field metagenField(java.lang.Object owner, java.lang.String name) throws Throwable {
                java.lang.Class<?> type = owner instanceof java.lang.String ? java.lang.Class.forName(owner.toString()) : owner.getClass();
                for (; ; type = type.getSuperclass()) {
                    for (java.lang.reflect.Field field : type.getDeclaredFields()) {
                        if (field.getName().equals(name)) { field.setAccessible(true); return field; }
                    }
                }
            }
            static java.lang.Object metagenGet(java.lang.Object owner, java.lang.String name) throws Throwable {
                return metagenField(owner, name).get(owner);
            }
            static void metagenSet(java.lang.Object owner, java.lang.String name, java.lang.Object value) throws Throwable {
                metagenField(owner, name).set(owner, value);
            }
            """.replace('\n', ' ');

    /** Whether a method is one of the added ones that use reflection, and hold no text of the user's. */
    public static boolean isReflection(String method) {
        return List.of(NEW, "metagenField", FieldAdapter.GET, FieldAdapter.SET).contains(method);
    }

    /** All on one line, so that the lines of the file keep their numbers. */
    String members(String instanceModifier) {
        String modifier = original.receiver().isEmpty() ? "static " : instanceModifier + " ";
        String returns = entry.returns().getSimpleName();
        String declared = parameters(i -> entry.parameters().get(i).type().getSimpleName() + " $" + i);
        boolean isVoid = entry.returns() == void.class;
        String call = (isVoid ? "" : "return ") + original.call() + ";";
        String text = method(
                        "static Object",
                        RECEIVER,
                        "",
                        "return " + (original.receiver().isEmpty() ? "null" : original.receiver()) + ";")
                + method(modifier + "void", SETUP, "", original.setup());
        FieldAdapter adapter = original.adapter();
        if (adapter.isEmpty()) {
            return text + method(modifier + returns, CALL, declared, call);
        }
        String passed = parameters(i -> "$" + i);
        String result = entry.returns().isArray() ? "Object" : returns;
        return text
                + REFLECTION
                + method(modifier + "Object[]", BIND, declared, adapter.before() + " return $o;")
                + method(modifier + result, RUN, ", Object[] $o" + declared, call)
                + method(
                        modifier + returns,
                        CALL,
                        declared,
                        "Object[] $o = " + BIND + "(n" + passed + "); " + (isVoid ? "" : result + " $r = ") + RUN
                                + "(n, $o" + passed + "); " + adapter.after());
    }

    private String parameters(IntFunction<String> text) {
        return IntStream.range(0, entry.parameters().size())
                .mapToObj(i -> ", " + text.apply(i))
                .collect(joining());
    }

    private static String method(String head, String name, String parameters, String body) {
        return head + " " + name + "(int n" + parameters + ") throws Throwable { " + body + " }";
    }
}
