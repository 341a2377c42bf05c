<tomcat-users>
  <user username="ann" password="secret" roles="staff"/>
  <user username="bob" password="secret" roles="guest"/>
</tomcat-users>
