<%@ page import="shop.model.*" %>
<% User user = (User) session.getAttribute("user"); user.spend(3); user.spend(2L); %>
<%= user.getName() %> is a <%= user.getRole() %> and has ${user.balance} of <%= User.LIMIT + 1 %>, <%= new User("guest").getBalance() %>
