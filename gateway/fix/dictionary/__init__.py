"""What FIX and our venues define: fields, values, messages and groups. Nothing is loaded before it is asked for."""
