- id: pep2rst-fix
  name: Check that notes and citations link
  entry: pep2rst fix --check
  language: node
  files: '(^|/)pep-\d+\.rst$'
- id: pep2rst-fix-any
  name: Check that notes and citations link, in reST files of any name
  entry: pep2rst fix --check
  language: node
  files: '\.rst$'
- id: pep2rst-check
  name: Check that pages build, and that their links lead somewhere
  entry: pep2rst check
  language: node
  files: '\.(rst|md)$'
