"""What is the same in every adjustment, whatever was observed."""
