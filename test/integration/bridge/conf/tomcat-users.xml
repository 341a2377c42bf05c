<tomcat-users>
  <user username="ann" password="secret" roles="staff,auditor" />
</tomcat-users>
