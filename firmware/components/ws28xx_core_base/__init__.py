"""What every part uses: records, results, time and colour."""
