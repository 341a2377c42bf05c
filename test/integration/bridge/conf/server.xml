<Server port="-1">
  <Service name="Catalina">
    <Connector address="127.0.0.1" port="${port}" />
    <Engine name="Catalina" defaultHost="localhost">
      <Realm className="org.apache.catalina.realm.MemoryRealm" />
      <Valve className="org.apache.catalina.valves.AccessLogValve" prefix="access.log" rotatable="false" buffered="false"
             pattern="%a %r %s %{Webxml-Bridge}i" />
      <Valve className="org.apache.catalina.valves.RemoteAddrValve" deny="127\.0\.0\.9" />
      <Host name="localhost" appBase="webapps" autoDeploy="false" />
    </Engine>
  </Service>
</Server>
