"""The Processing provider, its algorithms, and the code they share."""
