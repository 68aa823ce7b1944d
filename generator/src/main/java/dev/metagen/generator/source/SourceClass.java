package dev.metagen.generator.source;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.ClassOrInterfaceDeclaration;
import com.github.javaparser.ast.body.ConstructorDeclaration;
import com.github.javaparser.ast.body.EnumConstantDeclaration;
import com.github.javaparser.ast.body.EnumDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.RecordDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.nodeTypes.NodeWithImplements;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A class, interface, enum, record or enum constant's body, with its members and those it inherits. */
public final class SourceClass implements JavaType {
    private final Imports imports;
    private final @Nullable SourceClass enclosing;
    private final BodyDeclaration<?> declaration;
    private final TypeScope scope = new TypeScope(this);
    private final Map<String, SourceField> fields = new LinkedHashMap<>();
    private final Map<String, SourceClass> memberTypes = new LinkedHashMap<>();
    private final Map<String, List<SourceMethod>> methods = new HashMap<>();
    private @Nullable List<JavaType> supertypes;

    SourceClass(Imports imports, @Nullable SourceClass enclosing, BodyDeclaration<?> declaration) {
        this.imports = imports;
        this.enclosing = enclosing;
        this.declaration = declaration;
        if (declaration instanceof RecordDeclaration components) {
            components.getParameters().forEach(component -> add(SourceField.component(this, component)));
        }
        if (declaration instanceof EnumDeclaration constants) {
            constants.getEntries().forEach(constant -> add(SourceField.constant(this, constant)));
        }
        for (BodyDeclaration<?> member : members()) {
            if (member instanceof FieldDeclaration field) {
                field.getVariables().forEach(variable -> add(SourceField.declared(this, field, variable)));
            } else if (member instanceof TypeDeclaration<?> type) {
                memberTypes.put(type.getNameAsString(), new SourceClass(imports, this, type));
            }
        }
    }

    private void add(SourceField field) {
        fields.put(field.name(), field);
    }

    /** The class of one of this enum's constants. */
    public SourceClass classOf(EnumConstantDeclaration constant) {
        return constant.getClassBody().isEmpty() ? this : new SourceClass(imports, this, constant);
    }

    public Node declaration() {
        return declaration;
    }

    public Imports imports() {
        return imports;
    }

    public TypeScope scope() {
        return scope;
    }

    public @Nullable SourceClass enclosing() {
        return enclosing;
    }

    public List<BodyDeclaration<?>> members() {
        return declaration instanceof TypeDeclaration<?> type
                ? type.getMembers()
                : ((EnumConstantDeclaration) declaration).getClassBody();
    }

    /** Whether there is only a class file, which gives constants and declarations. */
    public boolean isStub() {
        return imports.unit().home() != null;
    }

    /** Requests the source of a class stub, so that the next attempt has it if this one fails. */
    public void wantSource() {
        Optional.ofNullable(imports.unit().home()).ifPresent(ClassStub.Home::wantSources);
    }

    public boolean isInterface() {
        return declaration instanceof ClassOrInterfaceDeclaration type && type.isInterface();
    }

    /** Whether each instance belongs to an instance of the enclosing class. */
    public boolean isInner() {
        return enclosing != null
                && !enclosing.isInterface()
                && declaration instanceof ClassOrInterfaceDeclaration type
                && !type.isStatic()
                && !type.isInterface();
    }

    /** Whether no other file can name it. */
    public boolean isHidden() {
        return enclosing != null
                && (!(declaration instanceof TypeDeclaration<?> type) || type.isPrivate() || enclosing.isHidden());
    }

    public SourceClass topLevel() {
        return enclosing == null ? this : enclosing.topLevel();
    }

    public Stream<SourceClass> withNested() {
        return Stream.concat(Stream.of(this), memberTypes.values().stream().flatMap(SourceClass::withNested));
    }

    String packageName() {
        return imports.unit().packageName();
    }

    /** The name that a class loader knows it by. */
    public String binaryName() {
        return enclosing == null ? imports.unit().qualify(toString()) : enclosing.binaryName() + "$" + this;
    }

    public List<SourceField> declaredFields() {
        return List.copyOf(fields.values());
    }

    /** The fields that each of its objects has, whatever their access. Those of its superclass come first. */
    public List<SourceField> instanceFields() {
        return Stream.concat(
                        superclass() instanceof SourceClass parent ? parent.instanceFields().stream() : Stream.empty(),
                        fields.values().stream().filter(field -> !field.isStatic()))
                .toList();
    }

    /** The instance fields that are not transient, provided that they are all numbers of one type. */
    public List<SourceField> numberFields() {
        List<SourceField> kept =
                instanceFields().stream().filter(field -> !field.isTransient()).toList();
        return kept.stream()
                        .allMatch(field -> field.type() instanceof Primitive
                                && field.type() == kept.get(0).type())
                ? kept
                : List.of();
    }

    /** The last of its instance fields that has this name. */
    public @Nullable SourceField instanceField(String name) {
        return instanceFields().stream()
                .filter(field -> field.name().equals(name))
                .reduce((first, last) -> last)
                .orElse(null);
    }

    public List<SourceField> enumConstants() {
        return fields.values().stream()
                .filter(field -> field.declaration() instanceof EnumConstantDeclaration)
                .toList();
    }

    public Stream<SourceMethod> declaredMethods() {
        return members().stream()
                .filter(BodyDeclaration::isMethodDeclaration)
                .map(member -> member.asMethodDeclaration().getNameAsString())
                .distinct()
                .flatMap(name -> methods(name).stream())
                .filter(method -> method.owner() == this);
    }

    public @Nullable SourceField field(String name) {
        SourceField field = fields.get(name);
        for (int i = 0; field == null && i < supertypes().size(); i++) {
            field = supertypes().get(i) instanceof SourceClass parent ? parent.field(name) : null;
            field = field != null && Inheritance.passesOn(field.access(), field.owner(), this) ? field : null;
        }
        return field;
    }

    /** The field that a simple name means in this class, an enclosing one or a static import. */
    public @Nullable SourceField visibleField(String name) {
        for (SourceClass type = this; type != null; type = type.enclosing) {
            SourceField field = type.field(name);
            if (field != null) {
                return field;
            }
        }
        for (JavaType imported : imports.staticOwners(name)) {
            if (imported instanceof SourceClass source && source.field(name) != null) {
                return source.field(name);
            }
        }
        return null;
    }

    public @Nullable SourceClass memberType(String name) {
        SourceClass type = memberTypes.get(name);
        for (int i = 0; type == null && i < supertypes().size(); i++) {
            type = supertypes().get(i) instanceof SourceClass parent ? parent.memberType(name) : null;
        }
        return type;
    }

    /** The methods of this name, declared or inherited, without those that are overridden. */
    public List<SourceMethod> methods(String name) {
        List<SourceMethod> found = methods.get(name);
        if (found == null) {
            found = new ArrayList<>();
            for (BodyDeclaration<?> member : members()) {
                if (member instanceof MethodDeclaration method
                        && method.getNameAsString().equals(name)) {
                    found.add(new SourceMethod(this, method));
                }
            }
            for (JavaType supertype : supertypes()) {
                if (supertype instanceof SourceClass parent) {
                    Inheritance.inherit(this, parent.methods(name), found);
                }
            }
            methods.put(name, found);
        }
        return found;
    }

    public List<SourceMethod> constructors() {
        return methods.computeIfAbsent(
                "<init>",
                key -> members().stream()
                        .filter(ConstructorDeclaration.class::isInstance)
                        .map(member -> new SourceMethod(this, (ConstructorDeclaration) member))
                        .toList());
    }

    /** The class that this one extends, if it names one. */
    public @Nullable JavaType superclass() {
        boolean extendsOne = declaration instanceof EnumConstantDeclaration
                || (declaration instanceof ClassOrInterfaceDeclaration type
                        && !type.isInterface()
                        && type.getExtendedTypes().isNonEmpty());
        return extendsOne && !supertypes().isEmpty() ? supertypes().get(0) : null;
    }

    List<ClassOrInterfaceType> namedSupertypes() {
        List<ClassOrInterfaceType> named = new ArrayList<>();
        if (declaration instanceof ClassOrInterfaceDeclaration type) {
            named.addAll(type.getExtendedTypes());
        }
        if (declaration instanceof NodeWithImplements<?> type) {
            named.addAll(type.getImplementedTypes());
        }
        return named;
    }

    public List<JavaType> supertypes() {
        if (supertypes == null) {
            // Resolving a supertype's name may look at this class's members, and so come back here.
            supertypes = List.of();
            supertypes = declaration instanceof EnumConstantDeclaration && enclosing != null
                    ? List.of(enclosing)
                    : namedSupertypes().stream()
                            .map(scope::resolve)
                            .filter(supertype -> !supertype.fits(this))
                            .toList();
        }
        return supertypes;
    }

    @Override
    public boolean fits(JavaType target) {
        return target == this
                || target.isTop()
                || ForeignType.isJdkSubtype(
                        declaration.isEnumDeclaration()
                                ? Enum.class
                                : declaration.isRecordDeclaration() ? Record.class : null,
                        target)
                || supertypes().stream().anyMatch(supertype -> supertype.fits(target));
    }

    @Override
    public String toString() {
        return declaration instanceof TypeDeclaration<?> type ? type.getNameAsString() : String.valueOf(enclosing);
    }
}
