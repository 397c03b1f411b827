"""What people look at: findings in words, the report, and the styles of layers."""
