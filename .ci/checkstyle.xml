<?xml version="1.0"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN"
    "https://checkstyle.org/dtds/configuration_1_3.dtd">
<!-- Layout is Spotless's job; these rules are about what the code says. -->
<module name="Checker">
  <module name="FileLength">
    <property name="max" value="400"/>
  </module>
  <!-- Below a module's root package, and in tests, "public" only reaches the neighbouring packages. -->
  <module name="SuppressionSingleFilter">
    <property name="checks" value="MissingJavadoc"/>
    <property name="files" value="org[\\/]sepaut[\\/](\w+[\\/]){2,}\w+\.java|[\\/]test[\\/]java[\\/]"/>
  </module>
  <module name="TreeWalker">
    <module name="AvoidStarImport"/>
    <module name="UnusedImports"/>
    <module name="UnusedLocalVariable"/>
    <module name="NeedBraces"/>
    <module name="EmptyCatchBlock"/>
    <module name="EqualsHashCode"/>
    <module name="FallThrough"/>
    <module name="StringLiteralEquality"/>
    <module name="SimplifyBooleanExpression"/>
    <module name="OneTopLevelClass"/>
    <module name="MultipleVariableDeclarations"/>
    <module name="ModifierOrder"/>
    <module name="TypeName"/>
    <module name="MethodName"/>
    <module name="ConstantName"/>
    <module name="MemberName"/>
    <module name="MethodLength">
      <property name="max" value="80"/>
    </module>
    <!-- JUnit and jqwik pass over such methods without a word. -->
    <module name="MatchXpath">
      <property name="query" value="/COMPILATION_UNIT/CLASS_DEF[IDENT[ends-with(@text, 'Test') or ends-with(@text, 'IT')]]
          /OBJBLOCK/METHOD_DEF[TYPE/LITERAL_VOID][not(MODIFIERS/(LITERAL_PRIVATE | LITERAL_STATIC))]
          [not(MODIFIERS/ANNOTATION/IDENT[matches(@text, '^(Test|ParameterizedTest|Property|Example|(Before|After)\w+)$')])]"/>
      <message key="matchxpath.match" value="This method never runs. Annotate it as a test, or make it private."/>
    </module>
    <module name="MatchXpath">
      <property name="query" value="//METHOD_DEF[MODIFIERS/ANNOTATION/IDENT[matches(@text, '^(Test|ParameterizedTest)$')]]
          [MODIFIERS/(LITERAL_PRIVATE | LITERAL_STATIC) or not(TYPE/LITERAL_VOID)
           or not(ancestor::CLASS_DEF/IDENT[ends-with(@text, 'Test') or ends-with(@text, 'IT')])]"/>
      <message key="matchxpath.match" value="This test never runs. It must be a void instance method, not private, in a class named *Test or *IT."/>
    </module>
    <module name="MissingJavadocType"/>
    <module name="MissingJavadocMethod"/>
  </module>
</module>
