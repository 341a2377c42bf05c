<web-app version="3.1">
  <!-- shop.Start registers everything. -->
</web-app>
