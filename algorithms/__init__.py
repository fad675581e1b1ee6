"""The methods and the steps they share: arrays in, arrays out. Declarations import nothing heavy."""
