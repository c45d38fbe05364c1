path: ./data.csv
url: https://example.com/data.csv
