# Marks a header's plain comments as documentation.

# The comment at the top describes the file.
1,/^#pragma once/ {
  1s,^//,/// @file\n///,
  1s,^/\*,/** @file\n *,
  1!s,^//,///,
}

# In C, a comment after a member describes it, and any other what follows. Banners are left alone.
/\/\* -{4}/!{
  s,^( *)/\* ,\1/** ,
  s,([^ ] +)/\* ,\1/**< ,
}

# These are text, not markup.
/\/\/\/|\/\*\*|^ \* / {
  s,<(fontwire/[a-z0-9_.]+|prefix 7)>,\\<\1\\>,g
  s,\\xNN,\\\\xNN,g
}
