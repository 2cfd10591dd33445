"""Results as tables, plots and workbooks, the same for an order, a certificate and the tools."""
