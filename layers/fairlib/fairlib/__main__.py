from fairlib.cli.main import main

main()
