module hashes {
  requires static dev.spindle;

  exports hashes;

  uses hashes.Encoding;

  provides hashes.HashAlgorithm with hashes.Md5;
}
