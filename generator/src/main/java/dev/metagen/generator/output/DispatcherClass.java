package dev.metagen.generator.output;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.metagen.generator.emit.BlockTags;
import dev.metagen.generator.emit.JavaText;
import dev.metagen.spec.header.DispatcherSpec;
import dev.metagen.spec.header.Entry;
import dev.metagen.spec.header.Header;
import dev.metagen.verifier.SourceFile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import javax.lang.model.element.Modifier;

/** Prints the class that chooses among the kernels of one prefix. */
public final class DispatcherClass {
    /** Keeps each method well under the JIT's limit. */
    private static final int CASES_IN_A_METHOD = 128;

    private static final int MAX_LISTED = 40;
    private static final String SIZE = "chooses the kernel by its size";

    private final TypeSpec.Builder type;
    private int overflows;

    private DispatcherClass(TypeSpec.Builder type) {
        this.type = type;
    }

    /** @param members at least one, all of one package and prefix */
    public static SourceFile of(List<Header> members) {
        Header header = members.get(0).dispatcher(/* isFactory= */ false);
        DispatcherClass dispatcher = new DispatcherClass(JavaText.type(
                header.simpleName(),
                "Passes each call on to the {@code " + header.prefix() + "} class of the given size."));
        Map<String, List<Header>> byForm = new TreeMap<>();
        Map<String, Map<Header, Entry>> byMethod = new TreeMap<>();
        for (Header member : members.stream()
                .sorted(Comparator.comparingLong(DispatcherClass::code))
                .toList()) {
            byForm.computeIfAbsent(DispatcherSpec.supports(member.spec()).toString(), key -> new ArrayList<>())
                    .add(member);
            for (Entry entry : member.entries()) {
                byMethod.computeIfAbsent(
                                DispatcherSpec.dispatching(member.spec(), entry)
                                        .toString()
                                        .replace(")", " )"),
                                key -> new LinkedHashMap<>())
                        .put(member, entry);
            }
        }
        byForm.values().forEach(dispatcher::addSupports);
        byMethod.values().forEach(dispatcher::addDispatch);
        return JavaText.file(header, dispatcher.type);
    }

    private void addSupports(List<Header> members) {
        Entry entry = DispatcherSpec.supports(members.get(0).spec());
        add(
                entry,
                "Says whether there is a kernel of this size.\n"
                        + BlockTags.of(entry, name -> SIZE, "true if there is one"),
                members,
                member -> "return true;",
                "return false;");
    }

    private void addDispatch(Map<Header, Entry> targets) {
        List<Header> members = List.copyOf(targets.keySet());
        Entry target = requireNonNull(targets.get(members.get(0)));
        Entry entry = DispatcherSpec.dispatching(members.get(0).spec(), target);
        String sizes = members.stream()
                .limit(MAX_LISTED)
                .map(member -> member.spec().key().values().stream()
                        .map(Object::toString)
                        .collect(joining("x")))
                .collect(joining(", ", "", members.size() > MAX_LISTED ? ", ..." : ""));
        String failure = "throw new IllegalArgumentException(\"No kernel has size \" + "
                + String.join(" + \"x\" + ", keys(entry, members)) + " + \". The sizes are " + sizes + "\");";
        add(
                entry,
                "Calls the method of the same name in the class of this size.\n"
                        + BlockTags.of(
                                entry,
                                name -> keys(entry, members).contains(name) ? SIZE : "is passed on",
                                "the result of that method"),
                members,
                member -> {
                    String call = member.simpleName() + "." + target.name() + "(" + target.arguments() + ");";
                    return target.returns() == void.class ? call + " return;" : "return " + call;
                },
                failure);
    }

    private void add(
            Entry entry, String javadoc, List<Header> members, Function<Header, String> action, String otherwise) {
        List<String> keys = keys(entry, members);
        // Two keys share one int. A key that does not fit its half must match no case.
        String selector = keys.size() == 1
                ? keys.get(0)
                : "((" + keys.get(0) + " | " + keys.get(1) + ") >>> 15 != 0 ? -1 : " + keys.get(0) + " << 16 | "
                        + keys.get(1) + ")";
        MethodSpec.Builder method = JavaText.method(entry).addJavadoc("$L\n", javadoc);
        for (int first = 0; first < members.size(); first += CASES_IN_A_METHOD) {
            boolean last = first + CASES_IN_A_METHOD >= members.size();
            String next = entry.name() + "More" + (last ? "" : ++overflows);
            method.addCode("switch $L {\n", keys.size() == 1 ? "(" + selector + ")" : selector);
            for (Header member : members.subList(first, Math.min(members.size(), first + CASES_IN_A_METHOD))) {
                method.addCode(
                        "    case $L: $L\n",
                        member.spec().key().values().stream()
                                .map(Object::toString)
                                .collect(joining(" << 16 | ")),
                        action.apply(member));
            }
            method.addCode(
                    "    default: $L\n}\n",
                    last
                            ? otherwise
                            : (entry.returns() == void.class ? "" : "return ") + next + "(" + entry.arguments() + ");");
            type.addMethod(method.build());
            method = JavaText.method(next, Modifier.PRIVATE, entry.returns(), entry.parameters());
        }
    }

    private static List<String> keys(Entry entry, List<Header> members) {
        return entry.parameters().stream()
                .limit(members.get(0).spec().key().size())
                .map(Entry.Parameter::name)
                .toList();
    }

    private static long code(Header member) {
        return member.spec().key().values().stream()
                .mapToLong(Integer::longValue)
                .reduce(0, (high, low) -> high << 16 | low);
    }
}
