<?xml version="1.0" encoding="UTF-8"?>
<lifecycles>
  <!-- The audit and the list of services need the artefact, and not the tests' verdict. -->
  <lifecycle>
    <id>without-tests</id>
    <phases>
      <phase>
        <id>test</id>
        <configuration>
          <skipTests>true</skipTests>
        </configuration>
      </phase>
    </phases>
  </lifecycle>
</lifecycles>
