<tomcat-users>
  <user username="ann" password="secret" roles="customer"/>
</tomcat-users>
