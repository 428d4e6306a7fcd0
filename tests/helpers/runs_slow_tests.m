function answer = runs_slow_tests()
  % Whether the tests were started with "make check SLOW=1".
  answer = strcmp(getenv('NASHD_SLOW'), '1');
end
