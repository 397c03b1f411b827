"""IndoorGML: the document model and its writer."""
