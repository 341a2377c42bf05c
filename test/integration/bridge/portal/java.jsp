<%= new javax.naming.CompositeName("tea").get(0) %>
