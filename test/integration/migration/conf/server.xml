<Server port="-1">
  <Service name="Catalina">
    <Connector address="127.0.0.1" port="8081"/>
    <Engine name="Catalina" defaultHost="localhost">
      <Realm className="org.apache.catalina.realm.MemoryRealm"/>
      <Host name="localhost" appBase="webapps">
        <Valve className="org.apache.catalina.valves.RemoteIpValve" internalProxies="127\.0\.0\.1|0:0:0:0:0:0:0:1" protocolHeader="X-Forwarded-Proto" portHeader="X-Forwarded-Port"/>
      </Host>
    </Engine>
  </Service>
</Server>
