"""The printed and the machine-readable documents. They are made from a certificate's stored content alone."""
