from calcdoc.cli import main

if __name__ == "__main__":  # Processes that draw figures import this module too.
    main()
