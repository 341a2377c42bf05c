export default class Opening {
  contextInitialized(event) {
    event.getServletContext().log('The shop is open');
  }
}
