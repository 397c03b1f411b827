"""The methods of the beacon paper. They share one instance and one repair step."""
