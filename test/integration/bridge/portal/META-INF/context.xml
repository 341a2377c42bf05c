<Context>
  <Valve className="org.apache.catalina.valves.rewrite.RewriteValve" />
</Context>
