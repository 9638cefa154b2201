sepaut.jar contains the libraries below, unchanged. The texts of their licences are in its folder
META-INF/licenses, and the notices that they bring along are in META-INF. Each library's source is
at its address. To use another version of one, put it before sepaut.jar on the class path and run
org.sepaut.cli.Main.
<#list dependencyMap as entry>
<#assign library = entry.getKey()>

${library.groupId}:${library.artifactId} ${library.version}
  licence: ${entry.getValue()?join("; ")}
<#if library.organization?? && library.organization.name??>
  by:      ${library.organization.name}
<#elseif library.developers?has_content>
  by:      <#list library.developers as developer>${developer.name!developer.id}<#sep>, </#list>
</#if>
<#if library.url??>
  address: ${library.url}
</#if>
</#list>
