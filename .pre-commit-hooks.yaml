- id: casewise
  name: casewise
  description: Checks the switches, patterns and sealed types of the whole project when a Java file changes.
  entry: casewise check
  language: node
  types: [java]
  # A new subtype breaks switches in files that the commit does not touch.
  pass_filenames: false
