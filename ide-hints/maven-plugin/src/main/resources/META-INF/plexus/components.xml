<?xml version="1.0" encoding="UTF-8"?>
<!-- Before 3.9.6, Maven cannot read an annotated component that is compiled for Java 17. -->
<component-set>
  <components>
    <component>
      <role>org.apache.maven.AbstractMavenLifecycleParticipant</role>
      <role-hint>spindle</role-hint>
      <implementation>dev.spindle.maven.java8.ExtensionEntry</implementation>
    </component>
    <component>
      <role>org.apache.maven.execution.MojoExecutionListener</role>
      <role-hint>spindle</role-hint>
      <implementation>dev.spindle.maven.java8.ListenerEntry</implementation>
    </component>
  </components>
</component-set>
