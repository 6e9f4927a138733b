Blockplex contains these libraries, unchanged, each under its own licence. The licence and notice files that came in their jars are in
the folders beside this file. The source of each is at its address.
<#list dependencyMap as entry>
<#assign library = entry.getKey()>

${library.groupId}:${library.artifactId}:${library.version}  ${library.url!""}
<#list library.licenses as licence>
    ${licence.name!""}  ${licence.url!""}
</#list>
</#list>
