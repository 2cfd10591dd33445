#!/usr/bin/env python
from labcal.cli import main

if __name__ == "__main__":
    main()
