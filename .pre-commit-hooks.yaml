- id: pep2rst-fix
  name: Check that notes and citations link
  entry: pep2rst fix --check
  language: node
  files: '(^|/)pep-\d+\.rst$'
