import sys

from xle_bridge.cli.main import main

sys.exit(main())
